# shellcheck shell=bash
python_tool pre-commit==4.7.0 pre-commit
python_tool markdown-it-py==4.3.0 markdown-it

actionlint_home="$JUDGES/actionlint-1.7.12"
[[ -x "$actionlint_home/actionlint" ]] \
  || GOBIN="$actionlint_home" go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
ln -sf -- "$actionlint_home/actionlint" "$JUDGES/bin/actionlint"
