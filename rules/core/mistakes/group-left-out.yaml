title: >-
  The members of the group "{value}" are left out. The report counts {data_summary.active.count} of the census's
  {members_in_service}
when: data_summary.active.count < members_in_service
evidence: 5  # our judgement: the group is just the size of the shortfall
each: groups_of_size(members_in_service - data_summary.active.count)
leave_out:
  group: value
