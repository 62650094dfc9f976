// The logging libraries, which all become `Logger`.
import type { ClassRow, Row, Rule, Table, Use } from '../rows.js';
import { byName, each } from './shorthands.js';

const ANY_MAY_BE_NULL = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const logging = (to?: string): Rule => ({ to, formats: true, takesNull: ANY_MAY_BE_NULL });

/** A logger's name is only printed, so a class stands for its own. */
const getLogger: Row = (use: Use) => ({
  to: `Logger.getLogger(${use.arguments.length === 0 ? '' : use.arguments[0].namesClass ? '$class0' : '$0'})`,
  inert: true,
  takesNull: [0],
});

const IS_ENABLED = byName('isTraceEnabled isDebugEnabled isInfoEnabled isWarnEnabled isErrorEnabled', (name) => {
  return `$this.isEnabled('${name.slice(2, -7).toLowerCase()}')`;
});

/** A logger whose methods are named for the levels. */
function logger(members: Readonly<Record<string, Row>> = {}): ClassRow {
  const levels = ['trace', 'debug', 'info', 'warn', 'error'];
  return {
    as: 'Logger',
    is: ['type'],
    members: {
      ...each(levels.join(' '), logging()),
      ...byName(levels.map((level) => `${level}(String,Object[])`).join(' '), (name) =>
        logging(`$this.${name}($0, ...$1)`),
      ),
      fatal: logging('$this.error($all)'),
      ...IS_ENABLED,
      ...members,
    },
  };
}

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
  'org.slf4j.Logger': logger(),
  'org.slf4j.LoggerFactory': { members: { getLogger } },
  'org.apache.commons.logging.Log': logger(),
  'org.apache.commons.logging.LogFactory': { members: { getLog: getLogger } },
  'org.apache.log4j.Category': logger(),
  'org.apache.log4j.Logger': logger({ getLogger, getRootLogger: getLogger }),
  'org.apache.log4j.LogManager': { members: { getLogger } },
  'org.apache.logging.log4j.Logger': logger(),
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
      ...each('log(Level,String) log(Level,String,Object) log(Level,String,Throwable)', logging()),
      'log(Level,String,Object[])': logging('$this.log($0, $1, ...$2)'),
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
