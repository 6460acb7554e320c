#!/usr/bin/env bash
# Records the answers again. README.md says what it needs.
set -euo pipefail
cd "$(dirname "$0")"
out=$(mktemp -d)
trap 'rm -r "$out"' EXIT
jars=(jackson-{core,databind,annotations} hibernate-validator geronimo-validation-1.1-spec classmate jboss-logging el-api)
path=$out$(printf ':/usr/share/java/%s.jar' "${jars[@]}")

javac -nowarn -parameters -cp "$path:/usr/share/java/lombok.jar" -d "$out" Recorder.java java/*.java
for mapper in default strict snake; do java -cp "$path" Recorder Cases $mapper >answers/$mapper.jsonl; done

path=$path:$KOTLIN_HOME/lib/kotlin-stdlib.jar:$KOTLIN_HOME/lib/kotlin-reflect.jar:$JACKSON_MODULE_KOTLIN
record_kotlin() {
  "$KOTLIN_HOME/bin/kotlinc" -nowarn -cp "$path" -d "$out" "${@:2}" kotlin/*.kt
  java -cp "$path" Recorder KotlinCases kotlin >"answers/$1.jsonl"
}
record_kotlin kotlin
record_kotlin kotlin-flags -Xemit-jvm-type-annotations -Xannotation-default-target=param-property
