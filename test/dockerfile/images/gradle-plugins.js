// The smallest application of each Gradle plugin that the Java stack knows, and that Maven Central has.
import { checkout, copyOfFixture, read } from '../../support/files.js';
import { gradleWrapper } from '../java-support.js';
import { servesAndStops } from '../support.js';
import { addCases, prints, project, serves } from './projects.js';

/** Takes plugins from Maven Central. It lacks the markers of some, so `modules` names their artifacts by id. */
function settings(modules = {}) {
  const rules = Object.entries(modules).map(
    ([id, module]) => `if (requested.id.id == "${id}") useModule("${module}:\${requested.version}")`,
  );
  return `pluginManagement {
      repositories { mavenCentral() }
      resolutionStrategy.eachPlugin { ${rules.join('\n')} }
    }
    rootProject.name = "clock"\n`;
}

const kotlin = 'kotlin("jvm") version "2.3.21"';

addCases({
  'Kotlin with Gradle': {
    project: project({
      'settings.gradle.kts': settings(),
      'build.gradle.kts': `plugins { ${kotlin} }\nrepositories { mavenCentral() }\nkotlin { jvmToolchain(21) }\n`,
      'src/main/kotlin/Main.kt': 'package org.example\nfun main() { println(listOf("hel", "lo").joinToString("")) }\n',
    }),
    check: prints('hello'),
  },
  'Ktor with Gradle': {
    project: project({
      'settings.gradle.kts': settings({ 'io.ktor.plugin': 'io.ktor.plugin:plugin' }),
      'build.gradle.kts': `plugins {\n ${kotlin}\n id("io.ktor.plugin") version "3.6.1"\n}
        application { mainClass = "io.ktor.server.netty.EngineMain" }
        repositories { mavenCentral() }
        dependencies {
          implementation("io.ktor:ktor-server-netty")
          implementation("io.ktor:ktor-server-config-yaml")
        }`,
      'src/main/resources/application.yaml':
        'ktor:\n  application:\n    modules: [org.example.ApplicationKt.module]\n  deployment:\n    port: 8081\n',
      'src/main/kotlin/Application.kt': `package org.example
        import io.ktor.server.application.Application
        import io.ktor.server.response.respondText
        import io.ktor.server.routing.*
        fun Application.module() { routing { get("/") { call.respondText("hello") } } }`,
    }),
    check: serves({ '/': 'hello' }),
  },
  'Quarkus with Gradle': {
    project() {
      // The later plugins were not to be had from Maven Central, and this one needs Gradle 8.
      const script = read(checkout, 'test/fixtures/dockerfile/gradle-quarkus/build.gradle.kts');
      return copyOfFixture('dockerfile/gradle-quarkus', {
        ...gradleWrapper('8.11.1'),
        'build.gradle.kts': script.replaceAll(/(?<=[":])3\.[\d.]+/g, '3.2.0.Final'),
        'settings.gradle.kts': settings({ 'io.quarkus': 'io.quarkus:gradle-application-plugin' }),
        'gradle.properties': 'systemProp.quarkus.analytics.disabled=true\n',
        // Only the platform's BOM gives the image a default, and the fixture has the core's.
        'src/main/resources/application.properties':
          'quarkus.analytics.disabled=true\nquarkus.native.builder-image=unused\n',
      });
    },
    check: servesAndStops,
  },
});
