// Gradle has nothing to build here. The module is there for `lintChecks` and `lintPublish` to name.
plugins { `java-library` }
