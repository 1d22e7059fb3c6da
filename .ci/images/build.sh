#!/usr/bin/env bash
# Usage: build.sh STORE CONTEXT [BUILDAH_OPTION...]
# Builds CONTEXT/Dockerfile as the image `app` in a store of its own, and prints the image's configuration.
# The base images are only read, so that builds can run side by side, and removing STORE removes all that they made.
set -o errexit -o nounset -o pipefail

# shellcheck source=.ci/images/store.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/store.sh"
own_mounts_and_processes "$@"

store="$1"
context="$2"
shift 2

# Prints the full name of each image, but not of a stage, that the Dockerfile builds on.
base_tags() {
  awk '$1 == "FROM" {
    tag = $2 ~ /^--/ ? $3 : $2
    if (tag ~ /:/) print (tag ~ /\// ? "" : "docker.io/library/") tag
  }' "$context/Dockerfile"
}

if [[ "${IMAGES:-}" == official ]]; then
  while read -r tag; do
    in_store "$bases" inspect --type image "$tag" >/dev/null 2>&1 || in_store "$bases" pull --quiet "$tag" >&2
  done < <(base_tags)
fi

# A build trusts what this machine trusts, as it must behind a proxy. The image keeps no build argument.
trust=()
if [[ "${IMAGES:-}" != official ]]; then
  mkdir -p -- "$store/trust"
  cp -L /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/java/cacerts "$store/trust/"
  printf 'ARG %s\n' JAVA_TOOL_OPTIONS=-Djavax.net.ssl.trustStore=/run/trust/cacerts \
    {SSL_CERT_FILE,NODE_EXTRA_CA_CERTS,REQUESTS_CA_BUNDLE,PIP_CERT,CARGO_HTTP_CAINFO}=/run/trust/ca-certificates.crt \
    >"$store/arguments"
  sed "/^FROM /r $store/arguments" "$context/Dockerfile" >"$store/Dockerfile"
  trust=(--volume "$store/trust:/run/trust:ro" --file "$store/Dockerfile")
fi

# Docker prefers this file to .dockerignore. buildah would look for it beside the copy of the Dockerfile.
ignore=()
[[ ! -f "$context/Dockerfile.dockerignore" ]] || ignore=(--ignorefile "$context/Dockerfile.dockerignore")

# buildah keeps cache mounts under TMPDIR.
mkdir -p -- "$images/downloads"
TMPDIR="$images/downloads" with_bases "$store" build --pull-never --format docker --tag app \
  "${trust[@]}" "${ignore[@]}" "$@" "$context" >&2
with_bases "$store" inspect --type image app
