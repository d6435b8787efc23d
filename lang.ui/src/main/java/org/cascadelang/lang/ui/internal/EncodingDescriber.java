package org.cascadelang.lang.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.cascadelang.lang.frontend.source.Encoding;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Makes Eclipse read a file in the encoding in which the command line reads it. */
public final class EncodingDescriber implements ITextContentDescriber {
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

    /** Asked before saving. With no encoding from here, the file is saved as UTF-8, which loses nothing. */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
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
