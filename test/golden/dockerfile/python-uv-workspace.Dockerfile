# syntax=docker/dockerfile:1
# SPDX-FileCopyrightText: Copyright 2026, Contributors to python-uv-workspace
# SPDX-License-Identifier: MIT

FROM python:3.13-slim-trixie AS build
RUN --mount=type=cache,target=/root/.cache/pip \
    pip install 'uv==0.13.*'
ENV PATH=/opt/venv/bin:$PATH
ENV UV_COMPILE_BYTECODE=1
ENV UV_LINK_MODE=copy
ENV UV_PROJECT_ENVIRONMENT=/opt/venv
ENV UV_PYTHON=/usr/local/bin/python
WORKDIR /app
COPY pyproject.toml uv.lock ./
# The build backend comes with the dependencies, so that a change to the sources downloads nothing.
RUN --mount=type=cache,target=/root/.cache/uv \
    --mount=type=secret,id=netrc,target=/root/.netrc \
    uv sync --frozen --no-dev --package timer --no-install-workspace \
    && uv pip install --target /tmp/backend 'flit-core>=3.12'
COPY . .
RUN --mount=type=cache,target=/root/.cache/uv \
    --mount=type=secret,id=netrc,target=/root/.netrc \
    PYTHONPATH=/tmp/backend uv sync --locked --no-dev --package timer --no-editable \
      --no-build-isolation-package timer \
      --no-build-isolation-package shop-words

FROM python:3.13-slim-trixie AS run
RUN apt-get update \
    && apt-get install --yes --no-install-recommends 'tini=0.19.*' \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --create-home --user-group --uid 10001 app
COPY --from=build /opt/venv /opt/venv
WORKDIR /home/app
ENV PATH=/opt/venv/bin:$PATH
ENV PYTHONUNBUFFERED=1
USER 10001:10001
# As process 1, a program with no handler for SIGTERM would ignore it; under tini it stops.
ENTRYPOINT ["tini", "--", "timer"]

ARG IMAGE_DESCRIPTION
ARG IMAGE_VERSION
ARG IMAGE_URL
ARG IMAGE_DOCUMENTATION
ARG IMAGE_SOURCE
ARG IMAGE_REVISION
ARG IMAGE_CREATED
LABEL org.opencontainers.image.title="python-uv-workspace"
LABEL org.opencontainers.image.description="$IMAGE_DESCRIPTION"
LABEL org.opencontainers.image.version="$IMAGE_VERSION"
LABEL org.opencontainers.image.vendor="Contributors to python-uv-workspace"
LABEL org.opencontainers.image.licenses="MIT"
LABEL org.opencontainers.image.url="$IMAGE_URL"
LABEL org.opencontainers.image.documentation="$IMAGE_DOCUMENTATION"
LABEL org.opencontainers.image.source="$IMAGE_SOURCE"
LABEL org.opencontainers.image.revision="$IMAGE_REVISION"
LABEL org.opencontainers.image.created="$IMAGE_CREATED"
