<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>agon</groupId>
    <artifactId>agon</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>agon-bench</artifactId>
  <description>Benchmarks, started by bench/run. Nothing here is shipped.</description>

  <dependencies>
    <dependency>
      <groupId>agon</groupId>
      <artifactId>agon-server</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
