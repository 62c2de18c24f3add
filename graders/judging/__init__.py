"""From read answers to statuses and points, with errors carried forward."""
