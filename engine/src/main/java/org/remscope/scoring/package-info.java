/**
 * Stages, hypnograms, and the one way to read a scoring file; the readers lie below it. It uses
 * recordings, and nothing that analyzes them.
 */
package org.remscope.scoring;
