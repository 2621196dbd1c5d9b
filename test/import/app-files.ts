// What apps export, cut down to a few rows.

export const DAYLIO_HEADER = 'full_date,date,weekday,time,mood,activities,note_title,note\n';

export const DIARY = {
  customMoods: [
    { id: 1, custom_name: '', mood_group_id: 1 },
    { id: 9, custom_name: 'drained', mood_group_id: 4 },
  ],
  tags: [
    { id: 3, name: 'run' },
    { id: 4, name: 'friends ' },
  ],
  dayEntries: [
    {
      ...{ year: 2024, month: 0, day: 31, hour: 21, minute: 5 },
      ...{ datetime: Date.parse('2024-01-31T21:05:42.500-05:00'), timeZoneOffset: -18_000_000 },
      ...{
        mood: 1,
        tags: [3, 4],
        note_title: 'Trip',
        note: '<div>One</div><div><font color="#f00">two</font> &#233;</div>',
      },
    },
    {
      datetime: Date.parse('2024-02-01T08:00+01:00'),
      timeZoneOffset: 3_600_000,
      mood: 9,
      tags: [],
      note: '',
    },
  ],
};

export const HABITS = `Position,Name,Type,Question,Description,FrequencyNumerator,FrequencyDenominator,Color,Unit,Target Type,Target Value,Archived?
001,"Read, a lot",YES_NO,,,3,7,#fff,,,,false
002,Run,NUMERICAL,,,1,1,#fff,km,AT_LEAST,5.0,true
003,run,YES_NO,,,1,30,#fff,,,,false
004,Smoke,NUMERICAL,,,1,1,#fff,,AT_MOST,0.0,false
`;

export const OVERVIEW =
  'Date,Read, a lot,Run,run,Smoke,\n2024-01-03,YES_MANUAL,2500,YES_MANUAL,NO,\n2024-01-02,SKIP,0,YES_AUTO,UNKNOWN,\n';

export const LOOP = {
  'Habits.csv': HABITS,
  'Checkmarks.csv': OVERVIEW,
  '001 Read a lot/Checkmarks.csv': 'Date,Value,Notes\n2024-01-03,YES_MANUAL,\n2024-01-02,SKIP,\n',
  '002 Run/Checkmarks.csv': 'Date,Value,Notes\n2024-01-03,2500,\n',
  '003 run/Checkmarks.csv': 'Date,Value,Notes\n2024-01-03,YES_MANUAL,\n2024-01-02,YES_AUTO,\n',
  '004 Smoke/Checkmarks.csv': 'Date,Value,Notes\n',
};

export const HABITBULL = `HabitName,HabitDescription,HabitCategory,CalendarDate,Value,CommentText
Run,Round the park,Fitness,2024-01-01,1,Cold
Run,Round the park,Fitness,2024-01-02,0,
Pages,,Mind,2024-01-01,30,
Pages,,Mind,2024-01-02,-2150000000,
`;

export const STREAKS = `task_id,title,icon,entry_type,entry_date,entry_timestamp,quantity,page
A,Run,shoe,completed_manually,20240101,2024-01-02T03:00:00Z,0.0,0
A,Run,shoe,missed_auto,20240102,2024-01-03T03:00:00Z,0.0,0
A,Run,shoe,skipped_manually,20240103,2024-01-04T03:00:00Z,0.0,0
`;

export const WAY_OF_LIFE =
  'Date,Run,Notes (Run),Read,Notes (Read)\n2024-01-01,Green,Cold,Red,-\n2024-01-02,Red,Rain,-,-\n2024-01-03,Blue,-,-,-\n';

export const HABITKIT = JSON.stringify({
  habits: [{ id: 'a', name: 'Run', description: 'Round the park', archived: true }],
  completions: [
    {
      habitId: 'a',
      date: '2023-12-31T15:00:00.000Z',
      timezoneOffsetInMinutes: 540,
      amountOfCompletions: 3,
      note: 'Cold',
    },
    {
      habitId: 'a',
      date: '2024-01-01T15:00:00.000Z',
      timezoneOffsetInMinutes: 540,
      amountOfCompletions: 0,
      note: null,
    },
  ],
});

export const BEAVER = JSON.stringify({
  habits: [
    {
      name: 'Run',
      status: 'archive',
      records: [
        { day: '2024-01-01', done: true, text: 'Cold' },
        { day: '2024-01-02', done: false, text: 'Rain' },
      ],
    },
  ],
});

export const OWN_JSON = {
  format: 'habit-journal',
  version: 1,
  entries: [
    {
      id: '1',
      triggerId: 't',
      behaviorId: 'b',
      occurredAt: '2024-01-01T10:00:00.000-05:00',
      description: 'Café',
    },
  ],
  triggers: [{ id: 't', name: 'a' }],
  behaviors: [{ id: 'b', name: 'b' }],
};
