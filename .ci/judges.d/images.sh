# shellcheck shell=bash disable=SC2154 # .ci/judges sets the variables.
debian_packages buildah mmdebstrap debian-archive-keyring iproute2 curl
if [[ "${IMAGES:-}" != official ]]; then
  as_root env "HOME=$HOME" "PATH=$PATH" "JUDGES=$JUDGES" bash "$ci_dir/images/stand-ins.sh"
fi
