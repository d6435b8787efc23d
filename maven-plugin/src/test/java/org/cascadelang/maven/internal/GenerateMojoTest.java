package org.cascadelang.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateMojoTest {
    private final List<String> errors = new ArrayList<>();

    @TempDir
    Path folder;

    private Path sources;
    private Path generated;
    private MavenProject project;

    @BeforeEach
    void writeProject() throws IOException {
        sources = Files.createDirectory(folder.resolve("cascade"));
        generated = folder.resolve("target/generated-sources");
        Files.writeString(sources.resolve("library.cascade"), "cascade Library\nparam unrelated = 1\n");
        writeNetwork("lag.cascade", "Lag");
        startBuild();
    }

    @Test
    void generatesJavaIntoANewSourceRootWithTheGivenParams() throws Exception {
        GenerateMojo mojo = execution();
        mojo.params = Map.of("k", "-7");
        mojo.packageName = "com.acme";
        mojo.execute();
        assertThat(generated.resolve("cascade/com/acme/SController.java"))
                .content()
                .contains("-7.0 * x1");
        assertThat(project.getCompileSourceRoots())
                .containsExactly(generated.resolve("cascade").toString());
    }

    @Test
    void generatesCBesideJavaAndKeepsWhatAnEarlierExecutionWrote() throws Exception {
        for (String prefix : List.of("single", "full")) {
            GenerateMojo mojo = execution();
            mojo.target = "c";
            mojo.packageName = prefix;
            mojo.singlePrecision = prefix.equals("single");
            mojo.selfTest = true;
            mojo.execute();
        }
        assertThat(project.getCompileSourceRoots()).isEmpty();
        execution().execute();
        assertThat(generated.resolve("cascade-c/single_controllers.c"))
                .content()
                .contains("-10.0f * x1");
        assertThat(generated.resolve("cascade-c/full_controllers.c")).content().contains("-10.0 * x1");
        assertThat(generated.resolve("cascade-c/full_self_test.c")).exists();
    }

    @Test
    void failsAtThePlaceOfTheFaultAndWritesNothingWithoutACertificate() {
        GenerateMojo mojo = execution();
        mojo.params = Map.of("k", "-1");
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("No certificate for lag.cascade");
        assertThat(errors).first().asString().containsPattern("lag.cascade:\\d+:\\d+: error");
        assertThat(generated).doesNotExist();
    }

    @Test
    void removesTheClassesOfANetworkThatIsGone() throws Exception {
        writeNetwork("other.cascade", "Other");
        execution().execute();
        assertThat(generated.resolve("cascade/other/OtherControllers.java")).exists();
        Files.delete(sources.resolve("other.cascade"));
        startBuild();
        execution().execute();
        assertThat(generated.resolve("cascade/other")).isEmptyDirectory();
        assertThat(generated.resolve("cascade/lag/LagControllers.java")).exists();
    }

    @Test
    void refusesTwoNetworksOfOneNameAndAnUnknownTarget() throws IOException {
        writeNetwork("copy.cascade", "Lag");
        GenerateMojo mojo = execution();
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageContaining("both generate");
        mojo.target = "rust";
        assertThatThrownBy(mojo::execute).hasMessageContaining("java or c");
        assertThat(generated).doesNotExist();
    }

    private void writeNetwork(String file, String name) throws IOException {
        Files.writeString(sources.resolve(file), "cascade " + name + "\n" + """
                design { goal = stable }
                param k = -10
                subsystem s { A = 3.5  Bu = 1 }
                gain s <- s = k
                """);
    }

    private void startBuild() {
        project = new MavenProject();
        project.getBuild().setDirectory(folder.resolve("target").toString());
    }

    private GenerateMojo execution() {
        GenerateMojo mojo = new GenerateMojo();
        mojo.project = project;
        mojo.sourceDirectory = sources.toFile();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void error(CharSequence content) {
                errors.add(content.toString());
            }
        });
        return mojo;
    }
}
