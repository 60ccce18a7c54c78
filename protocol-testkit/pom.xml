<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.roadcast</groupId>
    <artifactId>roadcast</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>protocol-testkit</artifactId>
  <description>Stages a few vehicles in a protocol's unit test</description>

  <dependencies>
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.10.1</version>
    </dependency>
    <!-- Only the services' models are used. Spring, Kafka and PostgreSQL stay off an author's class path. -->
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>vehicle-service</artifactId>
      <exclusions>
        <exclusion>
          <groupId>io.roadcast</groupId>
          <artifactId>transport</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>radio-service</artifactId>
      <exclusions>
        <exclusion>
          <groupId>io.roadcast</groupId>
          <artifactId>transport</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>protocol-service</artifactId>
      <exclusions>
        <exclusion>
          <groupId>io.roadcast</groupId>
          <artifactId>transport</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.roadcast</groupId>
      <artifactId>metrics-service</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These runs are over before the optimising compiler would pay off. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
