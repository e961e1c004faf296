<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stockline</groupId>
    <artifactId>stockline-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>stockline-app</artifactId>
  <name>Stockline launcher</name>
  <description>The command line and its reports</description>

  <dependencies>
    <dependency>
      <groupId>org.stockline</groupId>
      <artifactId>stockline-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockline</groupId>
      <artifactId>stockline-plugins-leadtime</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stockline</groupId>
      <artifactId>stockline-plugins-cost</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stockline</groupId>
      <artifactId>stockline-plugin-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stockline</groupId>
      <artifactId>stockline-planning</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>module-path</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
