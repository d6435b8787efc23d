/** Turns a result into files. {@link org.cascadelang.generator.Controllers} is the source code of its controllers. */
package org.cascadelang.generator;
