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

  <properties>
    <!-- Tests that need Selenium are not even compiled, unless the profile "browser" asks for them. -->
    <skipped.test.sources>**/browser/**</skipped.test.sources>
  </properties>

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
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <testExcludes>
            <exclude>${skipped.test.sources}</exclude>
          </testExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- A WebJar is no module, and reports need one file of it: that file goes into our jar, with its licences. -->
          <execution>
            <id>chart-library</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <includes>**/dist/echarts.min.js,**/LICENSE,**/NOTICE,**/LICENSE-d3</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/stockline/app/report/page/echarts</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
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

  <profiles>
    <!-- Opens the reports in Chromium. It needs chromium and chromedriver on the PATH. -->
    <profile>
      <id>browser</id>
      <properties>
        <skipped.test.sources>none</skipped.test.sources>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <version>4.53.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
