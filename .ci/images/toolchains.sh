# shellcheck shell=bash disable=SC2154 # stand-ins.sh sets the variables.
# Where the stand-ins' toolchains come from.

# Usage: unpack_npm NAME@VERSION FOLDER
unpack_npm() {
  local archive
  archive="$(cd -- "$work" && npm pack --silent --prefer-offline "$1")"
  mkdir -p -- "$2"
  tar -C "$2" --strip-components=1 --no-same-owner -xzf "$work/$archive"
}

# Prints the path of Maven's own distribution.
maven_archive() {
  local -r version=3.9.16
  local -r archive="$images/maven/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz"
  [[ -f "$archive" ]] || (cd -- "$work" && mvn --batch-mode --quiet "-Dmaven.repo.local=$images/maven" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:get -Dtransitive=false \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" >&2)
  printf '%s\n' "$archive"
}

# Usage: copy_jdk VERSION FOLDER
# Takes the machine's JDK of that version, or else Debian's.
copy_jdk() {
  local homes=(/usr/lib/jvm/*-"$1"-*/bin/java[c]) container
  if ((${#homes[@]} > 0)); then
    follow_links "${homes[0]%/bin/javac}" | tar -C "$2" -x
    return
  fi
  container="$(store from --pull-never stand-in-tls)"
  inside sh -ec "apt-get update -qq; cd /tmp; apt-get download -qq openjdk-$1-jdk-headless openjdk-$1-jre-headless
    for package in *.deb; do dpkg --extract \$package /; done" 2>/dev/null
  inside bash -c "$(declare -f follow_links); follow_links /usr/lib/jvm/java-$1-openjdk-*" | tar -C "$2" -x
  store rm "$container" >/dev/null
}

# Debian's JDKs link into /etc, and to files of packages that are not installed.
follow_links() {
  (cd -- "$1" && find -L . -type f -print0 | tar --null --dereference --hard-dereference -c -T -)
}
