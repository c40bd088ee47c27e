/** The ids of the sets of "Tourist town" that the lessons speak of. */
export const [HOTEL, MUSEUM, HARBOUR, CASTLE] = [0, 1, 2, 6];
export const [PARK, BEACH, LIGHTHOUSE, MILL] = [7, 8, 10, 12];
