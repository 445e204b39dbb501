# The entries of a package-lock.json.
types:
  Release:
    doc: One version of one package.
    fields:
      name: string
      version: string
      license: string?
      dev: boolean
    key:
      - name
      - version desc collate semver
    orderings:
      byLicense:
        by: [license collate asciiNocase]
        ties: keep
        emit: [hashMultiSet]
    examples:
      - sorted:
          - { name: a, version: 1.10.0 }
          - { name: a, version: 1.9.0 }
          - { name: a, version: 1.9.0-rc.1 }
