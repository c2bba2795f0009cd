<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.espalier</groupId>
    <artifactId>espalier-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>espalier-verify</artifactId>
  <description>Checks drawings against their guarantees, measures them, and generates trees to test layouts on.</description>

  <properties>
    <mutationThreshold>85</mutationThreshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.espalier</groupId>
      <artifactId>espalier-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
