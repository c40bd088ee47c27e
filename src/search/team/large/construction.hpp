#pragma once

#include "model/random.hpp"
#include "search/team/large/site_plan.hpp"

namespace sopmv::team {

/// Puts each mandatory set that the plan lacks where it costs little, even if that is late.
void insertMandatory(const Level& level, SitePlan& plan, Random& random);

/// Goes along each route, and on from each stop to the most profit for the time, as long as the
/// route stays in time.
void fillGreedily(const Level& level, SitePlan& plan, Random& random);

}  // namespace sopmv::team
