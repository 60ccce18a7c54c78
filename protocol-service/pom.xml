<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.roadcast</groupId>
    <artifactId>roadcast</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>protocol-service</artifactId>
  <description>The agent runtime and the built-in protocols</description>

  <dependencies>
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>transport</artifactId>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
