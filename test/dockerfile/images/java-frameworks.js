// The smallest application of each framework and kind of package that the Java stack knows.
import { read } from '../../support/files.js';
import { build, dependencies, mainSource, plugin, pom } from '../java-support.js';
import { servesAndStops } from '../support.js';
import { addCases, fixture, prints, project, serves } from './projects.js';

const hello = serves({ '/': 'hello' });

const model = '<modelVersion>4.0.0</modelVersion>';
const library = 'org.apache.commons:commons-lang3:3.18.0';
const mavenLibrary = dependencies(library).replace('</artifactId>', '$&<version>3.18.0</version>');
const usesLibrary = mainSource('Main', 'System.out.println(org.apache.commons.lang3.StringUtils.reverse("olleh"));');

addCases({
  'Maven with Shade': {
    project: project({
      'pom.xml': pom(model + mavenLibrary + build(plugin('maven-shade-plugin', { goal: 'shade' }))),
      ...usesLibrary,
    }),
    check: prints('hello'),
  },
  'Maven with an assembly': {
    project: project({
      'pom.xml': pom(
        model +
          mavenLibrary +
          build(
            plugin('maven-assembly-plugin', {
              goal: 'single',
              configuration: '<descriptorRefs><descriptorRef>jar-with-dependencies</descriptorRef></descriptorRefs>',
            }).replace('<goals>', '<phase>package</phase>$&'),
          ),
      ),
      ...usesLibrary,
    }),
    check: prints('hello'),
  },
  'Spring Boot as a war': {
    project() {
      const folder = fixture('maven-spring-boot')();
      const text = read(folder, 'pom.xml').replace('<licenses>', '<packaging>war</packaging>$&');
      return fixture('maven-spring-boot', { 'pom.xml': text })();
    },
    check: servesAndStops,
  },
  Micronaut: {
    project: project({
      'pom.xml': pom(`${model}<packaging>\${packaging}</packaging>
        <parent><groupId>io.micronaut.platform</groupId><artifactId>micronaut-parent</artifactId><version>4.7.6</version></parent>
        <properties><packaging>jar</packaging><jdk.version>21</jdk.version><release.version>21</release.version>
          <exec.mainClass>a.Main</exec.mainClass><micronaut.runtime>netty</micronaut.runtime></properties>
        ${dependencies('io.micronaut:micronaut-http-server-netty', 'io.micronaut:micronaut-jackson-databind')}
        <build><plugins><plugin><groupId>io.micronaut.maven</groupId><artifactId>micronaut-maven-plugin</artifactId></plugin></plugins></build>`),
      ...mainSource('Main', 'io.micronaut.runtime.Micronaut.run(Main.class, args);'),
      'src/main/java/a/Home.java': `package a;
        import io.micronaut.http.annotation.*;
        @Controller public class Home { @Get public String page() { return "hello"; } }`,
    }),
    check: hello,
  },
  'Gradle with Shadow': {
    project: project({
      'settings.gradle': 'pluginManagement { repositories { mavenCentral() } }',
      'build.gradle': `plugins {\n id 'java'\n id 'com.gradleup.shadow' version '9.2.2'\n}
        repositories { mavenCentral() }
        dependencies { implementation '${library}' }`,
      ...usesLibrary,
    }),
    check: prints('hello'),
  },
});
