#!/usr/bin/env bash
# Usage: run.sh FOLDER. Needs Java 17 and Maven.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
jars="$here/../../../out/epubcheck"
[ -d "$jars" ] || mvn --quiet --batch-mode --file "$here/pom.xml" dependency:copy-dependencies -DoutputDirectory="$jars"
java -Xss4m -Dfile.encoding=UTF-8 -cp "$jars/*" "$here/CheckBooks.java" "$1" 2>&1 |
  grep -v '^Warning $\|XSLT version ignored'
