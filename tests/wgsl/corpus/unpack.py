"""Turns the shared WGSL cases (JSON lines in xz files) into one file that corpus.cpp reads without a JSON parser.

Usage: unpack.py OUTPUT INPUT...
"""

import json
import lzma
import sys


def main(output: str, inputs: list[str]) -> None:
    with open(output, "wb") as out:
        for path in inputs:
            with lzma.open(path) as lines:
                for line in lines:
                    case = json.loads(line)
                    name = case["name"].encode()
                    code = case["code"].encode(errors="surrogatepass")
                    out.write(b"%d %d %d %d\n" % (case["valid"], case["textures"], len(name), len(code)) + name + code)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
