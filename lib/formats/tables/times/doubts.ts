/** What the reading of a place's times guessed or left out. Each is followed by the places. */
export const DOUBTS = {
  holiday: "Holidays are not known, so what the hours say of them was not used",
  comment: "Comments in the hours were not used",
  sun: "Sunrise was taken as 06:00 and sunset as 18:00, dawn as 05:30 and dusk as 18:30",
  partOfDay: "The morning was taken to end at 12:00, and the afternoon at 18:00",
  openEnd:
    "Hours with an open end were taken to end at the time that they give, or else at midnight",
  afternoon: "Times without am or pm were taken to be in the afternoon",
  night: "Times without am or pm were taken to be early in the morning, as on the 24-hour clock",
  pastMidnight: "Times that end before they begin were taken to end on the next day",
  duration: "Durations in place of times of day were counted from midnight",
  sameDays: "Times without days were taken to be for the days that stand before them",
  part: "Only a part of these times could be read",
  unread: "These times could not be read, and were taken to set no limit",
  unreadDays: "These days could not be read, and were not used",
  twoForms:
    "Where a place has its hours in two forms, the times of opening and closing were not used",
  emptyDay: "A weekday without hours was taken as closed",
  begin: "Times that are too short to hold the visit were taken as the time of its begin",
  season: "These hours change over the year, and the trip has no date",
  never: "These places are never open",
  always: "These places count as always open",
} as const;

export type Doubt = keyof typeof DOUBTS;
