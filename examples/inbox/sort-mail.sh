#!/bin/sh
# Sorts the new mails of a Maildir. The lines of a valid order go to the ERP, and any other mail to a person.
# Usage: sort-mail.sh MAILDIR OUT
set -eu
maildir=$1 out=$2
mkdir -p "$out/import" "$out/held"
for folder in .Booked .Desk; do
  mkdir -p "$maildir/$folder/cur" "$maildir/$folder/new" "$maildir/$folder/tmp"
done

for mail in "$maildir"/new/*; do
  [ -f "$mail" ] || continue
  name=$(basename "$mail") status=0
  couplint orders "$mail" --format csv > "$out/.lines.csv" || status=$?
  case $status in
    0) mv "$out/.lines.csv" "$out/import/$name.csv"; mv "$mail" "$maildir/.Booked/new/" ;;
    1) mv "$out/.lines.csv" "$out/held/$name.csv"; mv "$mail" "$maildir/.Desk/new/" ;;
    *) exit "$status" ;;  # such as a rules folder that does not load. The mails stay where they are
  esac
done
