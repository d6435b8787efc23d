package org.cascadelang.lang.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Project;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FreshProject.class)
class BuilderIT {
    @Test
    void aSavedImportRegeneratesItsImporter() throws Exception {
        Project.write("parts.cascade", SampleTexts.PARTS);
        Project.write("farm.cascade", SampleTexts.FARM);
        Project.switchBuilder("Enable");
        Map<String, String> first = await().until(Project::generated, classes -> classes.size() == 3);
        assertThat(Project.errors()).isEmpty();

        Project.write("parts.cascade", SampleTexts.PARTS.replace("A = rate", "A = 100 * rate"));
        await().untilAsserted(() -> assertThat(Project.generated()).hasSize(3).isNotEqualTo(first));

        Project.get().getFolder("src-gen").delete(true, null);
        await().untilAsserted(() -> assertThat(Project.generated()).hasSize(3));

        Project.get().getFile("parts.cascade").delete(true, null);
        Project.awaitError("Nothing was generated");
        Project.switchBuilder("Disable");
        Project.awaitNoError();
    }

    @Test
    void aSaveDuringALongBuildIsBuiltInItsPlace() throws Exception {
        Project.write("long.cascade", SampleTexts.SLOW);
        Project.switchBuilder("Enable");
        await().until(() -> Arrays.stream(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
                .anyMatch(build -> build.getState() == Job.RUNNING));

        Project.write("long.cascade", SampleTexts.SLOW.replace("20000", "2"));
        await().untilAsserted(() -> assertThat(Project.generated()).hasSize(3));
    }

    @Test
    void twoFilesDoNotOverwriteEachOthersClasses() throws Exception {
        Project.write("pair.cascade", SampleTexts.PAIR);
        Project.switchBuilder("Enable");
        Map<String, String> original = await().until(Project::generated, classes -> classes.size() == 2);

        IFile copy = Project.write("copy.cascade", SampleTexts.PAIR.replace("A = 3", "A = 30"));
        Project.awaitError("same name as that in copy.cascade");
        Project.awaitError("same name as that in pair.cascade");
        assertThat(Project.generated()).isEqualTo(original);

        copy.delete(true, null);
        Project.awaitNoError();
    }

    @Test
    void theEditorAndTheBuilderKeepLockedGains() throws Exception {
        Editor editor = Editor.on("tank.cascade", "cascade Tank\nsubsystem tank { A = 3  Bw = 1  Bu = 1  C = 1 }\n");
        Project.switchBuilder("Enable");
        await().until(() -> Project.generated().containsKey("TankController.java"));

        Project.write("tank.cascade.lock", """
                {"format": 1, "kind": "lock", "network": "Tank",
                 "subsystems": [{"name": "tank", "states": 1, "controls": 1, "Q": [[0.5]]}],
                 "gains": [{"to": "tank", "from": "tank", "K": [[-17.25]]}]}
                """);
        await().untilAsserted(() ->
                assertThat(Project.generated().get("TankController.java")).contains("17.25"));
        editor.select("|cascade");
        editor.hover("subsystem t|ank", "17.25");
        editor.leaveHover();

        Map<String, String> locked = Project.generated();
        editor.retype("A = |3|", "20");
        Project.awaitError("lock");
        editor.save();
        assertThat(Project.generated()).isEqualTo(locked);
        await().untilAsserted(() -> assertThat(Project.errors())
                .as("listed once while the file is open")
                .hasSize(1));
        List<Integer> lines = Project.errorLines();

        Workbench.onUi(() -> Workbench.page().closeEditor(editor.part(), false));
        Project.awaitError("Nothing was generated");
        await().untilAsserted(
                        () -> assertThat(Project.errorLines()).isEqualTo(lines).doesNotContain(0));
    }
}
