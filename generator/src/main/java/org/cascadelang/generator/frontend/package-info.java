/** What Cascade's own front ends need of the generator. It carries no promise: any release may change it. */
package org.cascadelang.generator.frontend;
