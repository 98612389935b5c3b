#!/usr/bin/env python3
"""Runs each benchmark with Situ, Dawn and bare Vulkan in turn, and prints the best times as a Markdown table."""
import argparse
import json
import os
import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

from chart import draw_ratios

PROGRAMS = ("situ", "dawn", "vulkan")

# The name of each benchmark, and its row. Those whose names end in `real_time` count wall time, and the rest CPU time.
ROWS = {
    "dispatch/1000": "Dispatch with a new bind group, one of 1,000 (CPU)",
    "dispatch/10000": "The same, one of 10,000 (CPU)",
    "roundTrip": "Round trip: write, dispatch, copy, map, read",
    "tensorGraph": "ggml's pattern: 64 operators in one submit (CPU)",
    "indirectDispatch": "Indirect dispatch (CPU)",
    "createAndFill": "Create and fill 128 MiB",
    "writeLarge": "WriteBuffer of 128 MiB",
    "writeSmall": "WriteBuffer of 256 bytes (CPU)",
    "readLarge": "Readback of 128 MiB",
    "createAndRelease/1": "Create and release 4 KiB (CPU)",
    "createAndRelease/1000": "The same, with 1,000 alive (CPU)",
    "createAndRelease/10000": "The same, with 10,000 alive (CPU)",
    "shaderModule/1": "Shader module, tiled matrix multiply (CPU)",
    "shaderModule/10": "The same, for each of 10 in one module (CPU)",
    "shaderModule/100": "The same, for each of 100 (CPU)",
    "moduleAndPipeline": "That module and its pipeline, uncached",
    "asyncPipelines": "The same, for each of 16 made asynchronously",
    "firstDevice": "From nothing to a device",
    "matrixMultiply": "Kernel: matrix multiply, 256 by 256",
    "elementWise": "Kernel: element-wise, 4 Mi values",
    "reduction": "Kernel: reduction, 4 Mi values",
    "fileToResult/warm": "128 MiB file to result, warm",
    "fileToResult/cold": "128 MiB file to result, cold",
    "idleDevice": "A second of idling (CPU)",
}


@dataclass
class Samples:
    seconds: list[float] = field(default_factory=list)
    peak_mib: list[float] = field(default_factory=list)

    def best(self) -> float:
        """Other work on the host only ever adds time, often to more than half of the rounds."""
        return min(self.seconds)

    def __str__(self) -> str:
        if not self.seconds:
            return ""
        value, unit = (self.best() * 1e3, "ms") if self.best() >= 1e-3 else (self.best() * 1e6, "µs")
        memory = f", {max(self.peak_mib):.0f} MiB" if self.peak_mib else ""
        return f"{float(f'{value:.3g}'):g} {unit}{memory}"


def run_once(program: Path, name: str, driver: Path, seconds: float, samples: Samples) -> None:
    """Each run has a process of its own, and no cache of compiled shaders."""
    environment = os.environ | {
        "VK_ICD_FILENAMES": str(driver), "MESA_SHADER_CACHE_DISABLE": "true", "SITU_PIPELINE_CACHE": "off"}
    arguments = [f"--benchmark_filter=^{name}(/[a-z]|$)", f"--benchmark_min_time={seconds}", "--benchmark_format=json"]
    done = subprocess.run([program, *arguments], env=environment, cwd=program.parent, capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(f"{program.name} failed in {name}:\n{done.stderr}")
    for result in json.loads(done.stdout)["benchmarks"] if done.stdout.strip() else []:
        nanoseconds = result["real_time" if result["name"].endswith("real_time") else "cpu_time"]
        samples.seconds.append(nanoseconds / 1e9 / result.get("items", 1))
        if "peakMiB" in result:
            samples.peak_mib.append(result["peakMiB"])


def measure(folder: Path, name: str, driver: Path, rounds: int, seconds: float) -> dict[str, Samples]:
    results = {program: Samples() for program in PROGRAMS}
    for turn in range(rounds):
        for program in PROGRAMS if turn % 2 == 0 else reversed(PROGRAMS):
            run_once(folder / f"bench_{program}", name, driver, seconds, results[program])
    return results


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a build folder that was configured with SITU_DAWN_LIBRARY")
    parser.add_argument("drivers", type=Path, nargs="+", help="the manifest of each Vulkan driver to run on")
    parser.add_argument("--only", default="", help="a regular expression for the names of the benchmarks to run")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--seconds", type=float, default=0.2, help="the least time that one run measures")
    parser.add_argument("--chart", type=Path, help="an SVG file to draw the ratios in")
    options = parser.parse_args()
    folder = options.build.resolve() / "bench"
    for program in PROGRAMS:
        if not (folder / f"bench_{program}").exists():
            raise SystemExit(f"{folder} has no bench_{program}. Set SITU_DAWN_LIBRARY and build the target benchmarks.")

    print("| Work |" + "".join(f" {driver.stem}: Situ | Dawn | Floor | Situ / Dawn |" for driver in options.drivers))
    print("| --- |" + " ---: |" * 4 * len(options.drivers))
    ratios: dict[str, list[float]] = {}
    for name, title in ROWS.items():
        if not re.search(options.only, name):
            continue
        row = f"| {title} |"
        for driver in options.drivers:
            results = measure(folder, name, driver.resolve(), options.rounds, options.seconds)
            ratio = results["situ"].best() / results["dawn"].best()
            row += "".join(f" {results[program]} |" for program in PROGRAMS) + f" {ratio:.2f} |"
            if not title.startswith(("The same", "A second")):
                ratios.setdefault(title, []).append(ratio)
        print(row, flush=True)
    if options.chart:
        options.chart.write_text(draw_ratios(ratios, [driver.stem for driver in options.drivers]))


if __name__ == "__main__":
    main()
