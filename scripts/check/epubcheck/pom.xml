<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>tree-sitter-aozora</groupId>
  <artifactId>check-books</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.w3c</groupId>
      <artifactId>epubcheck</artifactId>
      <version>5.3.0</version>
    </dependency>
  </dependencies>
</project>
