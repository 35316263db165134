/** The synthetic night. It uses edf, scoring and recording. */
package org.remscope.demo;
