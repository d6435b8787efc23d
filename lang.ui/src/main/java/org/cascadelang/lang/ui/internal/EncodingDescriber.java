package org.cascadelang.lang.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.cascadelang.lang.internal.source.Encoding;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;

/** Makes Eclipse read a file in the encoding in which the command line reads it, and save it in the same. */
public final class EncodingDescriber implements IContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            Encoding encoding = Encoding.of(contents.readAllBytes());
            if (encoding.markLength() > 0) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark(encoding.charset()));
            } else {
                description.setProperty(
                        IContentDescription.CHARSET, encoding.charset().name());
            }
        }
        return VALID;
    }

    /** Eclipse compares marks by identity. */
    private static byte[] mark(Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            return IContentDescription.BOM_UTF_8;
        }
        return charset.equals(StandardCharsets.UTF_16LE)
                ? IContentDescription.BOM_UTF_16LE
                : IContentDescription.BOM_UTF_16BE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
