# syntax=docker/dockerfile:1
# SPDX-FileCopyrightText: Copyright 2026, Contributors to shell
# SPDX-License-Identifier: MIT

FROM debian:trixie-slim AS build
WORKDIR /app
COPY . .
RUN sh -n bin/timer \
    && chmod +x bin/timer

FROM debian:trixie-slim AS run
# Debian keeps only the newest build of a package, so a pinned version would stop installing.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install --yes --no-install-recommends jq 'tini=0.19.*' \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --create-home --user-group --uid 10001 app
COPY --from=build --chown=10001:10001 /app /app
WORKDIR /app
USER 10001:10001
# As process 1, a program with no handler for SIGTERM would ignore it; under tini it stops.
ENTRYPOINT ["tini", "-g", "--", "./bin/timer"]

ARG IMAGE_DESCRIPTION
ARG IMAGE_VERSION
ARG IMAGE_URL
ARG IMAGE_DOCUMENTATION
ARG IMAGE_SOURCE
ARG IMAGE_REVISION
ARG IMAGE_CREATED
LABEL org.opencontainers.image.title="shell"
LABEL org.opencontainers.image.description="$IMAGE_DESCRIPTION"
LABEL org.opencontainers.image.version="$IMAGE_VERSION"
LABEL org.opencontainers.image.vendor="Contributors to shell"
LABEL org.opencontainers.image.licenses="MIT"
LABEL org.opencontainers.image.url="$IMAGE_URL"
LABEL org.opencontainers.image.documentation="$IMAGE_DOCUMENTATION"
LABEL org.opencontainers.image.source="$IMAGE_SOURCE"
LABEL org.opencontainers.image.revision="$IMAGE_REVISION"
LABEL org.opencontainers.image.created="$IMAGE_CREATED"
