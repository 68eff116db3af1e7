package org.anymark.site.versions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anymark.site.SiteBuilder;
import org.anymark.site.SiteVersions;
import org.anymark.site.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs a build in another process, which a debugger stops before each rename. The output at such a moment is what a kill
 * would leave, so each is copied and tried. Before the list is replaced, the process is killed indeed.
 */
class KilledVersionBuildTest {
    @TempDir
    Path folder;

    /** The build that is killed. It replaces one version and takes an alias from another. */
    public static void main(String[] arguments) {
        SiteBuilder.of(Path.of(arguments[0])).as("2.0", List.of("latest")).build();
    }

    @Test
    @Timeout(300)
    void theNextBuildFindsAllOfTheChangeOrNoneOfIt() throws Exception {
        TestSite site =
                new TestSite(folder.resolve("site")).settings("theme: plain").page("index.md", "# Old");
        site.builder().as("1.0", List.of("latest")).build();
        site.builder().as("2.0", List.of()).build();
        site.file("_site/2.0/api/index.html", "Javadoc").page("index.md", "# New");

        Path untouched = copy(site.output(), "untouched");
        Path finished = copy(site.output(), "finished");
        site.builder().output(finished).as("2.0", List.of("latest")).build();
        Map<String, String> none = afterNextBuild(site, untouched);
        Map<String, String> all = afterNextBuild(site, finished);

        List<Path> moments = buildAndKill(site);
        assertThat(moments).anyMatch(output -> !Files.exists(output.resolve("2.0")));
        assertThat(moments.stream().map(output -> afterNextBuild(site, output)).distinct())
                .containsExactly(none, all);
    }

    private static Map<String, String> afterNextBuild(TestSite site, Path output) {
        assertThat(site.lines(site.builder().output(output).as("0.1", List.of()).build()))
                .isEmpty();
        return TestSite.snapshot(output);
    }

    private List<Path> buildAndKill(TestSite site) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-agentlib:jdwp=transport=dt_socket,server=y,address=127.0.0.1:0",
                "-XX:TieredStopAtLevel=1",
                getClass().getName(),
                site.folder().toString());
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process build = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        List<Path> moments = new ArrayList<>();
        try (BufferedReader out = build.inputReader(UTF_8)) {
            VirtualMachine debugged = attach(out.readLine().replaceFirst(".*\\D", ""));
            EventSet stop = nextRename(debugged);
            while (!hasMovedAlias(site)) {
                moments.add(copy(site.output(), "moment-" + moments.size()));
                stop.resume();
                stop = nextRename(debugged);
            }
        } finally {
            build.destroyForcibly().waitFor();
        }
        assertThat(SiteVersions.in(site.output()).list().get(0).aliases())
                .as("aliases listed when killed")
                .isEmpty();
        moments.add(site.output());
        return moments;
    }

    private static boolean hasMovedAlias(TestSite site) {
        return Files.exists(site.output().resolve("latest"))
                && site.read("latest/index.html").contains("New");
    }

    private static VirtualMachine attach(String port) throws Exception {
        AttachingConnector connector = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(found -> found.name().endsWith("SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("hostname").setValue("127.0.0.1");
        arguments.get("port").setValue(port);
        VirtualMachine debugged = connector.attach(arguments);
        ClassPrepareRequest loading = debugged.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter(Files.class.getName());
        loading.enable();
        debugged.classesByName(Files.class.getName()).forEach(KilledVersionBuildTest::stopAtRenames);
        return debugged;
    }

    private static void stopAtRenames(ReferenceType files) {
        files.virtualMachine()
                .eventRequestManager()
                .createBreakpointRequest(files.methodsByName("move").get(0).location())
                .enable();
    }

    private static EventSet nextRename(VirtualMachine debugged) throws InterruptedException {
        while (true) {
            EventSet events = debugged.eventQueue().remove();
            if (events.iterator().next() instanceof BreakpointEvent) {
                return events;
            }
            if (events.iterator().next() instanceof ClassPrepareEvent loaded) {
                stopAtRenames(loaded.referenceType());
            }
            events.resume();
        }
    }

    private Path copy(Path output, String name) throws IOException {
        Path copy = folder.resolve(name);
        try (Stream<Path> paths = Files.walk(output)) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.resolve(output.relativize(path)));
            }
        }
        return copy;
    }
}
