name: Lintel
description: Android Lint for pull requests, without the build. It needs no checkout.

inputs:
  token:
    description: With `checks` and `pull-requests` set to `write`, the review is posted. Otherwise it goes to the job's annotations and summary.
    default: ${{ github.token }}
  login:
    description: The login that the token comments as.
    default: github-actions[bot]
  trust-rules:
    description: Set to `true` to run the base branch's rules that are written as code.
    default: "false"

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with:
        node-version: 24
        package-manager-cache: false
    - name: Build Lintel
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        node scripts/build.js
    - name: Review
      shell: bash
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        LINTEL_LOGIN: ${{ inputs.login }}
        TRUST_RULES: ${{ inputs.trust-rules == 'true' && '--trust-rules' || '' }}
      run: node "$GITHUB_ACTION_PATH/dist/lintel.js" action $TRUST_RULES
