<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shoalmse</groupId>
    <artifactId>shoal</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shoal-importers</artifactId>
  <description>Other programs' files as models</description>

  <dependencies>
    <dependency>
      <groupId>org.shoalmse</groupId>
      <artifactId>shoal-input</artifactId>
    </dependency>
  </dependencies>
</project>
