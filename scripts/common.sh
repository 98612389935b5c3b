# shellcheck shell=bash
# What the scripts share: the Debian and Ubuntu packages that each job needs, and how a build folder is set up.
# shellcheck disable=SC2034

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=$(nproc)

build_packages=(g++ cmake ninja-build libfmt-dev libcli11-dev libvulkan-dev spirv-headers libvulkan1 mesa-vulkan-drivers)
test_packages=("${build_packages[@]}" clang libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev spirv-tools
  vulkan-validationlayers python3 python3-numpy git pkg-config dpkg-dev file)
lint_packages=("${test_packages[@]}" clang-format clang-tidy flake8 mypy shellcheck)
sanitize_packages=("${test_packages[@]}" libclang-rt-dev llvm)

# Installs those of the named packages that are missing.
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed. The build needs the like of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}"
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get -qq update || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends install "${missing[@]}"
}

# configure BUILD_DIR [CMAKE_OPTION...]. A folder that exists keeps its generator.
configure() {
  local generator="Unix Makefiles"
  if command -v ninja >/dev/null; then generator=Ninja; fi
  CMAKE_GENERATOR=$generator cmake -S "$root" --log-level=WARNING -B "$@"
}

# run_tests BUILD_DIR [CTEST_OPTION...]. Tests also wait, so one more runs than there are cores.
run_tests() {
  ctest --parallel $((jobs + 1)) --output-on-failure --no-tests=error --test-dir "$@"
}
