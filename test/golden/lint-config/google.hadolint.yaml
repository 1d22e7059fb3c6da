# SPDX-FileCopyrightText: Copyright 2026, Contributors to demo
# SPDX-License-Identifier: MIT

# Each image must have these labels.
label-schema:
  org.opencontainers.image.version: text
  org.opencontainers.image.vendor: text
  org.opencontainers.image.title: text
  org.opencontainers.image.url: text
  org.opencontainers.image.documentation: text
