// The logging libraries, which all become `Logger`.
import type { ClassRow, Row, Rule, Table, Use } from '../rows.js';
import { byName, each, spreading } from './shorthands.js';

const ANY_MAY_BE_NULL = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const logging = (to?: string): Rule => ({ to, formats: true, takesNull: ANY_MAY_BE_NULL });

/** The same as `logging`, after a level that must not be null. */
const leveled = (to?: string): Rule => ({ ...logging(to), takesNull: ANY_MAY_BE_NULL.slice(1) });

/** A logger's name is only printed, so a class stands for its own. */
const getLogger: Row = (use: Use) => ({
  to: `Logger.getLogger(${use.arguments.length === 0 ? '' : use.arguments[0].namesClass ? '$class0' : '$0'})`,
  inert: true,
  takesNull: [0],
});

/** A logger with a method for each of these levels, and one that asks whether each of `asked` is on. */
function logger(levels: string, asked: string, members: Readonly<Record<string, Row>> = {}): ClassRow {
  return {
    as: 'Logger',
    is: ['type'],
    members: {
      ...byName(levels, (name) => logging(`$this.${name === 'fatal' ? 'error' : name}($all)`)),
      ...Object.fromEntries(
        asked.split(' ').map((level) => [`is${level}Enabled()`, `$this.isEnabled('${level.toLowerCase()}')`]),
      ),
      ...members,
    },
  };
}

const LEVELS = 'debug info warn error';
const ALL_ASKED = 'Trace Debug Info Warn Error';

const WITH_VARARGS = byName(`trace ${LEVELS}`.replace(/\w+/g, '$&(String,Object[])'), (name) =>
  spreading(logging(`$this.${name}($0, ...$1)`)),
);

const JAVA_LEVELS = {
  severe: 'error',
  warning: 'warn',
  info: 'info',
  config: 'debug',
  fine: 'debug',
  finer: 'trace',
  finest: 'trace',
};

export const LOGGING: Table = {
  'org.slf4j.Logger': logger(`trace ${LEVELS}`, ALL_ASKED, WITH_VARARGS),
  'org.slf4j.LoggerFactory': { members: { getLogger } },
  'org.apache.commons.logging.Log': logger(`trace ${LEVELS} fatal`, ALL_ASKED),
  'org.apache.commons.logging.LogFactory': { members: { getLog: getLogger } },
  'org.apache.log4j.Category': logger(`${LEVELS} fatal`, 'Debug Info'),
  'org.apache.log4j.Logger': logger('trace', 'Trace', { getLogger, getRootLogger: getLogger }),
  'org.apache.log4j.LogManager': { members: { getLogger } },
  'org.apache.logging.log4j.Logger': logger(`trace ${LEVELS} fatal`, ALL_ASKED, WITH_VARARGS),
  'org.apache.logging.log4j.LogManager': { members: each('getLogger() getLogger(Class) getLogger(String)', getLogger) },

  'java.util.logging.Level': {
    as: 'Level',
    is: ['type'],
    members: byName(Object.keys(JAVA_LEVELS).join(' ').toUpperCase(), (name) => ({ to: `'${name}'`, inert: true })),
  },
  'java.util.logging.Logger': {
    as: 'Logger',
    is: ['type'],
    members: {
      ...each('getLogger(String) getGlobal() getAnonymousLogger()', getLogger),
      ...Object.fromEntries(
        Object.entries(JAVA_LEVELS).map(([name, ours]) => [`${name}(String)`, logging(`$this.${ours}($0)`)]),
      ),
      ...each('log(Level,String) log(Level,String,Object) log(Level,String,Throwable)', leveled()),
      'log(Level,String,Object[])': spreading(leveled('$this.log($0, $1, ...$2)')),
      isLoggable: '$this.isEnabled($0)',
    },
  },

  'android.util.Log': {
    members: {
      ...byName('v d i w e', (name) => logging(`Log.${name}($all)`)),
      wtf: logging('Log.e($all)'),
    },
  },
};
