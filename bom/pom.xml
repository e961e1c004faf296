<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Without the parent, whose versions of JUnit and other libraries would be imposed on whoever imports this. -->
  <groupId>org.stockline</groupId>
  <artifactId>stockline-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>

  <name>Stockline bill of materials</name>
  <description>One version for all of Stockline's libraries</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-plugins-leadtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-plugins-cost</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-plugins-forecast</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-plugin-kit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-tables</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-workbench</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.stockline</groupId>
        <artifactId>stockline-planning</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
