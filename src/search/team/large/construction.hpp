#pragma once

#include "model/random.hpp"
#include "search/team/large/site_plan.hpp"

namespace sopmv::team {

/// Puts each mandatory set that the plan lacks where it costs little, even if that is late.
void insertMandatory(const Level& level, SitePlan& plan, Random& random);

/// Takes all stops out of a route, and puts each in again in the same way.
void dissolveRoute(const Level& level, SitePlan& plan, int route, Random& random);

/// Goes along each route, and on from each stop to the most profit for the time, as long as the
/// route stays in time. If few sets are left then, they go wherever they fit.
void fillGreedily(const Level& level, SitePlan& plan, Random& random);

}  // namespace sopmv::team
