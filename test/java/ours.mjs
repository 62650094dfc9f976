// This package, under the names that the cases use for Java's classes.
import * as jca from 'jca-ts';
import * as A from 'jca-ts/asn1';
import * as B from 'jca-ts/bc';
import * as C from 'jca-ts/commons-codec';
import { register } from 'jca-ts/core';
import * as L from 'jca-ts/lightweight';
import * as postQuantum from 'jca-ts/post-quantum';
import * as U from 'jca-ts/util';

register(...Object.values(postQuantum));

export const ours = { J: { ...B, ...jca }, B, L, A, C, U };

export const follow = (release) => jca.Security.setProperty('jca.javaVersion', String(release));
