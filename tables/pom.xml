<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stockline</groupId>
    <artifactId>stockline-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>stockline-tables</artifactId>
  <name>Stockline tables</name>
  <description>Reads and writes the file formats of tables</description>

  <properties>
    <!-- It exports only to Stockline's own modules. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <aalto.version>1.4.0</aalto.version>
    <fastexcel.version>0.20.2</fastexcel.version>
    <poi.version>5.5.1</poi.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stockline</groupId>
      <artifactId>stockline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.json</groupId>
      <artifactId>jakarta.json-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>${fastexcel.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>${fastexcel.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>${aalto.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>${poi.version}</version>
    </dependency>
  </dependencies>
</project>
