name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  check:
    # Off until the project owns its names on the registry. See docs/installing.md.
    if: vars.PUBLISH == 'true' && github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - name: Publish each version that is new, dependencies first
        run: |
          tarballs=$(npm run pack)
          for tarball in $tarballs; do
            version=$(tar -xzOf "$tarball" package/package.json | jq -r '.name + "@" + .version')
            if [ -z "$(npm view "$version" version)" ]; then
              npm publish "$tarball" --provenance --access public --loglevel notice
            fi
          done
