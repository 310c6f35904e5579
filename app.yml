# The manifest that registers the App. GitHub reads it once; later changes are made in the App settings.
name: Lintel
description: Android Lint for pull requests, without the build.
# GitHub demands a home page. Put your own here.
url: https://developer.android.com/studio/write/lint
public: false

default_permissions:
  checks: write # check runs, annotations and re-runs
  contents: read # fetching commits; with write, Lintel also resolves the threads of fixed incidents
  issues: read # only to be sent the comments of a pull request
  merge_queues: read
  metadata: read # asking who may write
  pull_requests: write # reviews, replies and reactions

default_events:
  - check_run
  - check_suite
  - issue_comment
  - merge_group
  - pull_request
  - pull_request_review_comment
