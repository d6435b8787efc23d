package org.cascadelang.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.scoping.Linker;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language in an Xtext tool: with the injector, resources and the node model, which the command line does without. */
class XtextTest {
    private static final Injector INJECTOR = new CascadeStandaloneSetup().createInjectorAndDoEMFRegistration();

    @TempDir
    Path folder;

    private XtextResource parse(String text) throws IOException {
        XtextResource resource = (XtextResource) INJECTOR.getInstance(XtextResourceSet.class)
                .createResource(
                        URI.createFileURI(folder.resolve("plant.cascade").toString()));
        resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }

    private List<Issue> validate(String text, CheckMode mode) throws IOException {
        return validate(parse(text), mode);
    }

    private static List<Issue> validate(Resource resource, CheckMode mode) {
        return INJECTOR.getInstance(IResourceValidator.class).validate(resource, mode, CancelIndicator.NullImpl);
    }

    @Test
    void theNodeModelChangesNeitherPlacesNorLinksNorProblems() throws IOException {
        Random random = new Random(Long.getLong("seed", 2));
        for (String text : Texts.examples().values()) {
            assertSameReading(text);
            for (int i = 0; i < Integer.getInteger("edits", 60); i++) {
                // The node model holds a plain minus for the Unicode one, which shows where a message quotes it.
                assertSameReading(RandomEdits.of(text, random).replace('\u2212', '-'));
            }
        }
    }

    private void assertSameReading(String text) throws IOException {
        XtextResource resource = parse(text);
        SourceText source = new SourceText(folder.resolve(Texts.MAIN), text);
        boolean isBroken = SyntaxTree.parse(source, Monitor.NONE).hasErrors();
        assertEquals(resource.getParseResult().hasSyntaxErrors(), isBroken, text);
        if (text.contains("import \"")) {
            return;
        }
        List<Problem> problems = Texts.evaluate(
                        EvaluationRequest.of(source.path(), text).allowingLibrary())
                .problems();
        assertEquals(
                problems.stream()
                        .filter(problem -> problem.isError() || !isBroken)
                        .map(problem -> problem.anchor().start() + " " + problem.code() + " " + problem.message())
                        .sorted()
                        .toList(),
                validate(resource, CheckMode.FAST_ONLY).stream()
                        .map(issue -> issue.getOffset() + " " + issue.getCode() + " " + issue.getMessage())
                        .sorted()
                        .toList(),
                text);
        if (!isBroken) {
            SyntaxTree tree = Linker.link(SyntaxTree.parse(source, Monitor.NONE), List.of())
                    .tree();
            assertSameElement(resource.getContents().get(0), tree.root(), tree);
        }
    }

    private static void assertSameElement(EObject theirs, EObject ours, SyntaxTree tree) {
        String context = tree.place(ours) + " in\n" + tree.source().text();
        assertEquals(theirs.eClass(), ours.eClass(), context);
        for (EAttribute attribute : ours.eClass().getEAllAttributes()) {
            assertEquals(theirs.eGet(attribute), ours.eGet(attribute), context);
        }
        SyntaxTree hosted = LinkedFile.of(theirs).tree();
        assertEquals(hosted.name(theirs), tree.name(ours), context);
        assertEquals(hosted.namePlace(theirs).start(), tree.namePlace(ours).start(), context);
        assertEquals(hosted.place(theirs).text(), tree.place(ours).text(), context);
        if (ours instanceof Reference || ours instanceof Instance) {
            EReference link = ours instanceof Reference ? Literals.REFERENCE__TARGET : Literals.INSTANCE__MODEL;
            assertEquals(pathOf((EObject) theirs.eGet(link)), pathOf((EObject) ours.eGet(link)), context);
        }
        assertEquals(theirs.eContents().size(), ours.eContents().size(), context);
        for (int i = 0; i < ours.eContents().size(); i++) {
            assertSameElement(theirs.eContents().get(i), ours.eContents().get(i), tree);
        }
    }

    private static String pathOf(EObject target) {
        return target == null || target.eIsProxy() ? "unlinked" : EcoreUtil.getRelativeURIFragmentPath(null, target);
    }

    @Test
    void referencesLeadIntoImportedFiles() throws IOException {
        Files.writeString(folder.resolve("parts.cascade"), "model Lag(rate) { state x  input v  der(x) = v - rate*x }");
        EObject file = parse("cascade T import \"parts.cascade\" subsystem s = Lag(rate = 2) coupling s.v += s.x")
                .getContents()
                .get(0);
        Instance instance =
                EcoreUtil2.getAllContentsOfType(file, Instance.class).get(0);
        Model model = instance.getModel();
        assertEquals("parts.cascade", model.eResource().getURI().lastSegment());
        assertSame(model.getParameters().get(0), instance.getArguments().get(0).getParameter());
        Symbol input = EcoreUtil2.getAllContentsOfType(file, Member.class)
                .get(0)
                .getSignal()
                .getTarget();
        assertTrue(EcoreUtil.isAncestor(model, input));
        assertEquals("v", input.getName());
    }

    @Test
    void theValidatorSpeaksInOurTerms() throws IOException {
        List<Issue> issues = validate("cascade T\nparam mass = 1\nsubsystem s { A = -mas }", CheckMode.ALL);
        assertEquals(
                List.of("3:20 mas is not declared; did you mean mass?"),
                issues.stream()
                        .map(issue -> issue.getLineNumber() + ":" + issue.getColumn() + " " + issue.getMessage())
                        .toList());
    }

    @Test
    void theValidatorRunsTheStepsUnlessItMustBeFast() throws IOException {
        String text = "cascade T\nsubsystem fine { A = -1 }\nsubsystem wrong { A = -1  Bw = 1  C = -1 }";
        assertEquals(List.of(), validate(text, CheckMode.FAST_ONLY));
        Issue issue = validate(text, CheckMode.ALL).get(0);
        assertEquals("wrong", text.substring(issue.getOffset(), issue.getOffset() + issue.getLength()));
    }

    @Test
    void anErrorInAnImportIsMarkedAtTheImport() throws IOException {
        Files.writeString(folder.resolve("parts.cascade"), "model Lag { A = -1  B2 = 1 }");
        List<Issue> issues = validate("cascade T\nimport \"parts.cascade\"\nsubsystem s = Lag()", CheckMode.ALL);
        assertEquals(
                List.of("2 unknown-slot"),
                issues.stream()
                        .map(issue -> issue.getLineNumber() + " " + issue.getCode())
                        .toList());
    }

    @Test
    void aCycleOfImportsIsAnError() throws IOException {
        String text = "cascade T import \"parts.cascade\" subsystem s { A = -k }";
        Files.writeString(folder.resolve("plant.cascade"), text);
        Files.writeString(folder.resolve("parts.cascade"), "import \"plant.cascade\" param k = 1");
        assertEquals(
                List.of("cycle"),
                validate(text, CheckMode.ALL).stream().map(Issue::getCode).toList());
    }

    private Map<String, CharSequence> generate(String text) throws IOException {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        INJECTOR.getInstance(GeneratorDelegate.class).generate(parse(text), files, new GeneratorContext());
        return files.getTextFiles();
    }

    @Test
    void theGeneratorWritesTheControllersOfACertifiedFileAndOfNoOther() throws IOException {
        Map<String, CharSequence> files = generate("cascade Drive subsystem s { A = 1  Bu = 1 } gain s <- s = -2.625");
        assertTrue(
                files.keySet().stream().anyMatch(name -> name.endsWith("drive/DriveControllers.java")),
                files.keySet().toString());
        assertTrue(files.values().stream().anyMatch(code -> code.toString().contains("2.625")));
        assertEquals(Map.of(), generate("cascade Drive subsystem s { A = 1 }"));
        assertEquals(Map.of(), generate("cascade Drive subsystem s { A = "));
    }

    @Test
    void theFormatterIsXtextsToo() throws IOException {
        ITextRegionAccess regions = INJECTOR.getInstance(TextRegionAccessBuilder.class)
                .forNodeModel(parse("cascade T\nparam   a=1"))
                .create();
        FormatterRequest request = INJECTOR.getInstance(FormatterRequest.class).setTextRegionAccess(regions);
        assertEquals(
                "cascade T\nparam a = 1\n",
                regions.getRewriter()
                        .renderToString(INJECTOR.getInstance(IFormatter2.class).format(request)));
    }
}
