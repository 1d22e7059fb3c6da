# shellcheck shell=bash
# What the scripts here share: where images live, and how buildah is called.

images="${JUDGES:-$HOME/.cache/generator-styleguide}/images"
# shellcheck disable=SC2034 # Read by the scripts that source this one.
bases="$images/${IMAGES:-stand-in}"

export BUILDAH_ISOLATION=chroot

# Usage: in_store FOLDER BUILDAH_ARGUMENT...
in_store() {
  buildah --root "$1/root" --runroot "$1/run" --storage-driver overlay "${@:2}"
}

# Usage: own_mounts "$@"
# Starts the calling script again where its mounts end with it, however it ends.
own_mounts() {
  [[ -n "${OWN_MOUNTS:-}" ]] || OWN_MOUNTS=1 exec unshare --mount bash "$0" "$@"
}

# Usage: own_mounts_and_processes "$@"
# The same, and its processes end with it too, even those that left its process group. Only SIGKILL ends it early.
own_mounts_and_processes() {
  [[ -n "${OWN_MOUNTS:-}" ]] || OWN_MOUNTS=1 exec unshare --mount-proc --pid --fork --kill-child bash "$0" "$@"
}

# Like in_store, for a store that builds on the base images.
with_bases() {
  in_store "$1" --storage-opt "overlay.imagestore=$bases/root" "${@:2}"
}
