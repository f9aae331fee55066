"""What every part uses: errors, the two languages, the shipped files and the version."""
