package org.cascadelang.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Generated sources, compiled as strictly as they promise to compile, with nothing on the class path. */
final class CompiledJava {
    private final ClassLoader loader;

    CompiledJava(Map<String, String> files, Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "compiled");
        List<String> arguments = new ArrayList<>(List.of("--release", "8", "-Xlint:all,-options", "-Werror"));
        arguments.addAll(
                List.of("-Xdoclint:all,-missing", "-proc:none", "-cp", folder.toString(), "-d", folder.toString()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            arguments.add(Files.writeString(path, file.getValue(), StandardCharsets.US_ASCII)
                    .toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    }

    MethodHandle control(String className) throws ReflectiveOperationException {
        return method(className, "control");
    }

    MethodHandle method(String className, String name) throws ReflectiveOperationException {
        Method method = Arrays.stream(loader.loadClass("demo." + className).getMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return MethodHandles.publicLookup().unreflect(method);
    }

    /** Returns a new instance of a controller. */
    Instance create(String className) throws ReflectiveOperationException {
        return new Instance(
                this,
                className,
                loader.loadClass("demo." + className).getConstructor().newInstance());
    }

    record Instance(CompiledJava code, String className, Object controller) {
        /** Calls a method, and returns false if it does. */
        boolean call(String name, Object... arguments) throws Throwable {
            return !Boolean.FALSE.equals(
                    code.method(className, name).bindTo(controller).invokeWithArguments(arguments));
        }

        /** Runs a step that must succeed, and returns its controls. */
        double[] step(Object... inputs) throws Throwable {
            double[] u = new double[(int) code.constant(className, "CONTROLS")];
            assertThat(call(
                            "step",
                            Stream.concat(Arrays.stream(inputs), Stream.of((Object) u))
                                    .toArray()))
                    .isTrue();
            return u;
        }
    }

    Object constant(String className, String name) throws ReflectiveOperationException {
        return loader.loadClass("demo." + className).getField(name).get(null);
    }

    /** Calls {@code control} with these states, and returns the u that it overwrote. */
    double[] run(String className, Object... states) throws Throwable {
        double[] u = new double[(int) constant(className, "CONTROLS")];
        Arrays.fill(u, Double.NaN);
        List<Object> arguments = new ArrayList<>(List.of(states));
        arguments.add(u);
        control(className).invokeWithArguments(arguments);
        return u;
    }
}
