/** The pages that the front ends write. It carries no promise: any release may change it. */
package org.cascadelang.generator.frontend.report;
